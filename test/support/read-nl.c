/* Reads an NL file with the AMPL solver library. Given a value for each variable on standard input,
   it prints the objective and the largest violation of a row or a bound. */
#include "asl.h"

static double outside(double value, const double *range, double worst) {
  if (range[0] - value > worst) worst = range[0] - value;
  return value - range[1] > worst ? value - range[1] : worst;
}

int main(int count, char **arguments) {
  ASL *asl = ASL_alloc(ASL_read_fg);
  fg_read(jac0dim(arguments[1], (fint)strlen(arguments[1])), 0);
  double *x = malloc(n_var * sizeof(double)), *gradient = malloc(n_var * sizeof(double)), worst = 0;
  for (int j = 0; j < n_var; j++) {
    if (scanf("%lf", x + j) != 1) return 1;
    worst = outside(x[j], LUv + 2 * j, worst);
  }
  for (int i = 0; i < n_con; i++) worst = outside(conival(i, x, NULL), LUrhs + 2 * i, worst);
  double objective = objval(0, x, NULL);
  objgrd(0, x, gradient, NULL);
  printf("{\"objective\": %.17g, \"violation\": %.17g, \"integers\": %d}\n", objective, worst, nbv + niv + nlvbi + nlvci + nlvoi);
  return 0;
}
