/* Times GSL's QUADPACK on one workload, at relative tolerance 1e-10.
 *
 *   gsl-workloads NAME OMEGA SECONDS
 *
 * The first line printed is the time of a call in nanoseconds, in the fastest of five rounds, and NaN for the
 * evaluations, which are not counted. Each further line is "omega re im error" for one frequency, by which the caller
 * checks that both libraries compute the same integral.
 * GSL gets every fair advantage: its memory is allocated once, and its moment table is no deeper than it needs. */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define TOLERANCE 1e-10
#define MOST_PANELS 100000
#define ROUNDS 5
#define CALLS_PER_READING 16
#define CHECKS 32

typedef double (*real_function)(double x, void *omega);

/* An integral is one call of GSL for its real part and, if it is complex, another for its imaginary part. With a table
 * the routine is QAWO, which weights the two by cos and sin; without, it is QAG with the 61-point rule. */
struct workload {
  const char *name;
  double from, to;
  int table_depth;
  real_function parts[2];
};

struct result {
  double parts[2];
  double error;
};

static inline double amplitude(double x) {
  double square = x * x;
  return x / (1 + square) + 1 / (1 + square * square);
}

static double exponential(double x, void *omega) { return exp(x); }

static double rational(double x, void *omega) { return amplitude(x); }

/* Folding sgn(x) |x|^(-1/4) f(x) exp(i omega x) at 0 leaves f(x) - f(-x) with the cosine, and f(x) + f(-x) with the sine. */
static inline double folded(double x, double sign) {
  return x == 0 ? 0 : (amplitude(x) + sign * amplitude(-x)) / sqrt(sqrt(x));
}

static double folded_difference(double x, void *omega) { return folded(x, -1); }

static double folded_sum(double x, void *omega) { return folded(x, 1); }

static inline double times(const void *omega, double x) { return *(const double *)omega * x; }

static double fresnel_cos(double x, void *omega) { return cos(times(omega, x * x)) * amplitude(x); }

static double fresnel_sin(double x, void *omega) { return sin(times(omega, x * x)) * amplitude(x); }

static double first_kind(double x, void *omega) { return j0(times(omega, x)) * amplitude(x); }

static double second_kind(double x, void *omega) { return y0(times(omega, x)) * amplitude(x); }

static const struct workload WORKLOADS[] = {
    {"cos-easy", 0, 1, 1, {exponential, NULL}},
    {"cos", -1, 1, 4, {rational, NULL}},
    {"signed-algebraic", 0, 1, 16, {folded_difference, folded_sum}},
    {"quadratic", -1, 1, 0, {fresnel_cos, fresnel_sin}},
    {"bessel-j", 0, 1, 0, {first_kind, NULL}},
    {"hankel", 0, 1, 0, {first_kind, second_kind}},
};

static gsl_integration_workspace *panels;
static gsl_integration_qawo_table *moments;

/* A status other than success is no matter here: near a zero of the integral, it only says that rounding took over. */
static struct result integrate(const struct workload *work, double omega) {
  struct result result = {{0, 0}, 0};
  for (int part = 0; part < 2 && work->parts[part]; part++) {
    gsl_function integrand = {work->parts[part], &omega};
    double *value = &result.parts[part];
    double error;
    if (moments) {
      gsl_integration_qawo_table_set(moments, omega, work->to - work->from, part ? GSL_INTEG_SINE : GSL_INTEG_COSINE);
      gsl_integration_qawo(&integrand, work->from, 0, TOLERANCE, MOST_PANELS, panels, moments, value, &error);
    } else {
      gsl_integration_qag(&integrand, work->from, work->to, 0, TOLERANCE, MOST_PANELS, GSL_INTEG_GAUSS61, panels, value,
                          &error);
    }
    result.error += error;
  }
  return result;
}

/* The same sequence as Frequencies.java: steps of the golden ratio, which fill [base, 2 base) evenly. */
static double next_frequency(double base) {
  static double share;
  share += 0.6180339887498949;
  share -= share >= 1;
  return base * (1 + share);
}

static double nanoseconds(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e9 * time.tv_sec + time.tv_nsec;
}

static double time_round(const struct workload *work, double base, double duration) {
  double start = nanoseconds(), elapsed;
  long calls = 0;
  do {
    for (int call = 0; call < CALLS_PER_READING; call++, calls++) {
      integrate(work, next_frequency(base));
    }
    elapsed = nanoseconds() - start;
  } while (elapsed < duration);
  return elapsed / calls;
}

int main(int count, char **words) {
  const struct workload *work = NULL;
  for (size_t index = 0; count == 4 && index < sizeof WORKLOADS / sizeof *WORKLOADS; index++) {
    if (strcmp(WORKLOADS[index].name, words[1]) == 0) {
      work = &WORKLOADS[index];
    }
  }
  if (!work) {
    fputs("usage: gsl-workloads NAME OMEGA SECONDS\n", stderr);
    return 2;
  }
  double base = atof(words[2]);
  gsl_set_error_handler_off();
  panels = gsl_integration_workspace_alloc(MOST_PANELS);
  if (work->table_depth > 0) {
    moments = gsl_integration_qawo_table_alloc(base, 1, GSL_INTEG_COSINE, work->table_depth);
  }
  double fastest = INFINITY;
  for (int round = 0; round < ROUNDS; round++) {
    fastest = fmin(fastest, time_round(work, base, 1e9 * atof(words[3]) / ROUNDS));
  }
  printf("%.17g NaN\n", fastest);
  for (int check = 0; check < CHECKS; check++) {
    double omega = base * (1 + (double)check / CHECKS);
    struct result result = integrate(work, omega);
    printf("%.17g %.17g %.17g %.17g\n", omega, result.parts[0], result.parts[1], result.error);
  }
  return 0;
}
