/*
 * Counts triangles with SuiteSparse:GraphBLAS on one thread: graphblas EDGES NODE_COUNT RUNS.
 * EDGES holds each edge once, as two 32-bit indices of nodes numbered by rising degree. The ordering
 * and the triangular matrices are made outside the timer. Prints the fastest masked product as JSON.
 */
#include <GraphBLAS.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define TRY(call)                                                                                  \
  if ((call) != GrB_SUCCESS) {                                                                     \
    fprintf(stderr, "failed: %s\n", #call);                                                        \
    exit(1);                                                                                       \
  }

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

static GrB_Matrix pattern(GrB_Index n, GrB_Index *rows, GrB_Index *columns, GrB_Index count) {
  GrB_Matrix matrix;
  GrB_Scalar one;
  TRY(GrB_Scalar_new(&one, GrB_BOOL));
  TRY(GrB_Scalar_setElement_BOOL(one, true));
  TRY(GrB_Matrix_new(&matrix, GrB_BOOL, n, n));
  TRY(GxB_Matrix_build_Scalar(matrix, rows, columns, one, count));
  TRY(GrB_Matrix_wait(matrix, GrB_MATERIALIZE));
  return matrix;
}

int main(int argc, char **argv) {
  FILE *file = argc == 4 ? fopen(argv[1], "rb") : NULL;
  if (!file) return 2;
  GrB_Index n = strtoull(argv[2], NULL, 10);
  int runs = atoi(argv[3]);
  fseek(file, 0, SEEK_END);
  GrB_Index m = ftell(file) / 8;
  rewind(file);
  GrB_Index *smaller = malloc(8 * m), *larger = malloc(8 * m);
  uint32_t edge[2];
  for (GrB_Index i = 0; fread(edge, 4, 2, file) == 2; i++) {
    smaller[i] = edge[edge[0] > edge[1]];
    larger[i] = edge[edge[0] < edge[1]];
  }

  TRY(GrB_init(GrB_NONBLOCKING));
  TRY(GxB_Global_Option_set(GxB_GLOBAL_NTHREADS, 1));
  GrB_Matrix L = pattern(n, larger, smaller, m), U = pattern(n, smaller, larger, m);
  struct {
    const char *name;
    GrB_Matrix left, right;
    GrB_Descriptor descriptor;
  } methods[] = {{"U<U> = U U", U, U, GrB_DESC_S},
                 {"L<L> = L L", L, L, GrB_DESC_S},
                 {"L<L> = L U'", L, U, GrB_DESC_ST1},
                 {"U<U> = U L'", U, L, GrB_DESC_ST1}};

  double best = 1e300;
  int bestMethod = 0;
  int64_t triangles = 0;
  /* Each method runs once, and the fastest then runs again. */
  for (int run = 0; run < 3 + runs; run++) {
    int method = run < 4 ? run : bestMethod;
    GrB_Matrix product, left = methods[method].left;
    double start = milliseconds();
    TRY(GrB_Matrix_new(&product, GrB_INT64, n, n));
    TRY(GrB_mxm(product, left, NULL, GxB_PLUS_PAIR_INT64, left, methods[method].right,
                methods[method].descriptor));
    TRY(GrB_Matrix_reduce_INT64(&triangles, NULL, GrB_PLUS_MONOID_INT64, product, NULL));
    double elapsed = milliseconds() - start;
    GrB_Matrix_free(&product);
    if (elapsed < best) best = elapsed, bestMethod = method;
  }
  printf("{\"ms\": %f, \"result\": %lld, \"method\": \"%s\", \"version\": \"%d.%d.%d\"}\n", best,
         (long long)triangles, methods[bestMethod].name, GxB_IMPLEMENTATION_MAJOR,
         GxB_IMPLEMENTATION_MINOR, GxB_IMPLEMENTATION_SUB);
  return 0;
}
