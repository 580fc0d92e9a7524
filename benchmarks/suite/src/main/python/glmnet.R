# Times glmnet or cv.glmnet on a design's folder, prints the median seconds, and writes the path.
# Arguments: the folder, the family, the threshold, "path" or "cv", and alpha.
suppressPackageStartupMessages(library(glmnet))
given <- commandArgs(trailingOnly = TRUE)
setwd(given[1])
y <- read.csv("y.csv")$y
x <- if (file.exists("x.mtx")) {
  as(readMM("x.mtx"), "CsparseMatrix")
} else {
  matrix(readBin("x.doubles", "double", file.size("x.doubles") / 8), nrow = length(y))
}
grid <- scan("lambdas.txt", quiet = TRUE)
fitter <- if (given[4] == "cv") cv.glmnet else glmnet
solve <- function(lambda) {
  fitter(x, y, family = given[2], alpha = as.numeric(given[5]), lambda = lambda, thresh = as.numeric(given[3]),
         standardize = FALSE, maxit = 1e8)
}
invisible(solve(grid[1:2]))
times <- NULL
while (length(times) < 15 && sum(times) < 1) times <- c(times, system.time(fit <- solve(grid))[["elapsed"]])
if (given[4] == "path") writeBin(as.vector(as.matrix(coef(fit))), "glmnet.doubles")
cat(median(times))
