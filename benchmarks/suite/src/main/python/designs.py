"""The data of a comparison, written once in each contestant's format."""
import contextlib
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import io, sparse
from scipy.sparse.linalg import norm

Array = NDArray[np.float64]
# The features are an Array or a SciPy sparse matrix, which has no types.
Data = tuple[Any, Array]


def equicorrelated(rows: int, columns: int, correlation: float = 0.5) -> Data:
    """Gaussian columns, alternating and decaying coefficients, signal-to-noise ratio 3."""
    random = np.random.default_rng(1)
    x = np.sqrt(1 - correlation) * random.normal(size=(rows, columns))
    x += np.sqrt(correlation) * random.normal(size=(rows, 1))
    index = np.arange(columns)
    signal = x @ (np.where(index % 2, 1, -1) * np.exp(-index / 10))
    return x, signal + random.normal(scale=signal.std() / 3, size=rows)


def text(rows: int, words: int) -> Data:
    """Documents of 60 words from a Zipf distribution, as rows of unit length."""
    random = np.random.default_rng(1)
    chances = 1 / np.arange(10, words + 10)
    drawn = random.choice(words, 60 * rows, p=chances / chances.sum())
    x = sparse.csr_matrix((np.log(drawn + 10.0), (np.repeat(np.arange(rows), 60), drawn)), (rows, words))
    x = sparse.diags(1 / norm(x, axis=1)) @ x
    signal = x[:, :300] @ random.normal(size=300)
    return x.tocsc(), signal + random.normal(scale=signal.std() / 3, size=rows)


def digits() -> Data:
    """Alpaydin and Kaynak's handwritten digits, as scikit-learn ships them, with the pixels' products."""
    from sklearn.datasets import load_digits
    from sklearn.preprocessing import PolynomialFeatures

    x, y = load_digits(return_X_y=True)
    return PolynomialFeatures(include_bias=False).fit_transform(x[:600]), y[:600].astype(float)


def cancer() -> Data:
    """Wolberg, Street and Mangasarian's breast cancer diagnoses, as scikit-learn ships them."""
    from sklearn.datasets import load_breast_cancer

    x, y = load_breast_cancer(return_X_y=True)
    return x, y.astype(float)


SHIPPED: dict[str, Callable[[], Data]] = {"digits": digits, "cancer": cancer}
GENERATED: dict[str, Callable[[], Data]] = {
    "genes": lambda: equicorrelated(80, 8000, 0.05),
    "wide": lambda: equicorrelated(1000, 5000),
    "tall": lambda: equicorrelated(10_000, 400),
    "text": lambda: text(5000, 100_000),
}


def read(file: str) -> Data:
    if ".csv" in Path(file).suffixes:
        from pandas import read_csv

        table = read_csv(file)
        y = table.pop("y")
        return table.to_numpy(float), y.to_numpy(float)
    from sklearn.datasets import load_svmlight_file

    x, y = load_svmlight_file(file)
    return x.tocsc(), y


class Design:
    """Dense columns are standardised beforehand, and nobody standardises again."""

    def __init__(self, name: str, data: Data, family: str, folder: str, alpha: float = 1) -> None:
        self.name, self.family, self.alpha, self.folder = name, family, alpha, Path(folder)
        x, y = data
        # glmnet divides its ridge term by the response's deviation.
        y = y / y.std() if alpha < 1 else y
        self.y = (y > y.mean()).astype(float) if family == "binomial" else y
        self.sparse = sparse.issparse(x)
        if self.sparse:
            self.x, self.file = x, self.folder / "x.mtx"
            io.mmwrite(self.file, x)
        else:
            x = x[:, x.std(axis=0) > 0]
            self.x, self.file = np.asfortranarray((x - x.mean(axis=0)) / x.std(axis=0)), self.folder / "x.npy"
            np.save(self.file, self.x)
            self.x.T.tofile(self.folder / "x.doubles")
        rows, columns = self.x.shape
        largest = np.abs(self.x.T @ (self.y - self.y.mean())).max() / rows / max(alpha, 1e-3)
        self.lambdas = np.geomspace(largest, largest * (1e-2 if rows < columns else 1e-4), 100)
        np.savetxt(self.folder / "y.csv", self.y, header="y", comments="")
        np.savetxt(self.folder / "lambdas.txt", self.lambdas)

    def __str__(self) -> str:
        return f"{self.name} ({self.x.shape[0]} x {self.x.shape[1]}, {self.family})"

    def arguments(self) -> list[object]:
        """Those of Lariat's path and cv commands."""
        return [
            self.file,
            "--response-file",
            self.folder / "y.csv",
            "--family",
            self.family,
            "--alpha",
            self.alpha,
            "--no-standardize",
            "--lambdas",
            ",".join(f"{value:.17g}" for value in self.lambdas),
        ]

    def objective(self, k: int, intercept: float, beta: Array) -> float:
        eta = self.x @ beta + intercept
        losses = (self.y - eta) ** 2 / 2 if self.family == "gaussian" else np.logaddexp(0, eta) - self.y * eta
        penalty = self.alpha * np.abs(beta).sum() + (1 - self.alpha) * (beta @ beta) / 2
        return float(losses.mean() + self.lambdas[k] * penalty)


@contextlib.contextmanager
def prepared(source: str, family: str, alpha: float = 1) -> Iterator[Design]:
    named = GENERATED | SHIPPED
    data = named[source]() if source in named else read(source)
    with tempfile.TemporaryDirectory() as folder:
        yield Design(Path(source).name, data, family, folder, alpha)
