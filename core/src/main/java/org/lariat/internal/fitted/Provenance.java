package org.lariat.internal.fitted;

import java.util.Map;
import org.lariat.linalg.Schema;
import org.lariat.problems.internal.family.Family;

/**
 * What all the models of one request share.
 *
 * @param schema the names and codings of the data
 * @param family the family, with its options
 * @param settings the options, as text
 * @param rows the number of rows
 * @param version the program's version
 */
public record Provenance(
    Schema schema, Family family, Map<String, String> settings, long rows, String version) {}
