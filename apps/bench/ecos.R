# Hands the matrices on standard input to ECOS, and prints its answer and its own timings. See src/peers/ecos.ts.
suppressMessages({
  library(ECOSolveR)
  library(Matrix)
  library(jsonlite)
})

job <- parse_json(file("stdin"), simplifyVector = TRUE)

# ECOS rescales its arguments in place, so each call gets copies.
copy <- function(values) as.numeric(values) + 0
as_matrix <- function(rows) {
  if (length(rows$b) == 0) return(NULL)
  new("dgCMatrix", p = rows$columnStarts, i = rows$rowIndices, x = copy(rows$values),
      Dim = c(length(rows$b), length(job$cost)))
}

solve_once <- function() {
  ECOS_csolve(
    c = copy(job$cost),
    G = as_matrix(job$cones), h = copy(job$cones$b),
    dims = list(l = job$nonnegative, q = if (job$secondOrder > 0) rep(3L, job$secondOrder), e = job$exponential),
    A = as_matrix(job$equalities), b = copy(job$equalities$b),
    control = ecos.control(maxit = job$maxIterations)
  )
}

# Native code needs no warm-up. Memory is that of one solve.
answer <- solve_once()
peak <- if (file.exists("/proc/self/status")) grep("^VmHWM", readLines("/proc/self/status"), value = TRUE)
samples <- answer$timing[["runtime"]]
while (length(samples) < job$effort$runs || sum(samples) < job$effort$seconds) {
  samples <- c(samples, solve_once()$timing[["runtime"]])
}

cat(toJSON(auto_unbox = TRUE, digits = NA, na = "null", list(
  status = answer$infostring,
  cost = answer$summary[["pcost"]],
  iterations = answer$retcodes[["iter"]],
  point = I(answer$x),
  seconds = median(samples),
  peakBytes = if (length(peak) == 1) 1024 * as.numeric(gsub("\\D", "", peak)) else NA
)))
