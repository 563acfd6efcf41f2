/* Times a peer on a Fourier integral over [0, inf), at tolerance 1e-10, with a new frequency in [1, 2) for each call.
 *
 *   half-line WORKLOAD qawf|ooura SECONDS
 *
 * It prints what Peer.java reads. GSL's QAWF keeps its memory between calls, and has the shallowest table of moments
 * that serves. Boost's rule of Ooura and Mori keeps its nodes, which the first round builds. */
#include <boost/math/quadrature/ooura_fourier_integrals.hpp>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace {

constexpr double TOLERANCE = 1e-10;
constexpr size_t MOST_PANELS = 1000;
constexpr int ROUNDS = 5;
constexpr int CALLS_PER_READING = 64;
constexpr int CHECKS = 32;

struct Result {
  double value, error;
};

long evaluations = 0;

template <class Rule> void measure(Rule rule, double seconds) {
  using Clock = std::chrono::steady_clock;
  double fastest = INFINITY, share = 0;
  for (int round = 0; round < ROUNDS; round++) {
    Clock::time_point start = Clock::now();
    double elapsed;
    long calls = 0;
    do {
      for (int call = 0; call < CALLS_PER_READING; call++, calls++) {
        // The sequence of Frequencies.java.
        share += 0.6180339887498949;
        share -= share >= 1;
        [[maybe_unused]] volatile double kept = rule(1 + share).value;
      }
      elapsed = std::chrono::duration<double>(Clock::now() - start).count();
    } while (elapsed < seconds / ROUNDS);
    fastest = std::min(fastest, 1e9 * elapsed / calls);
  }
  evaluations = 0;
  Result results[CHECKS];
  for (int check = 0; check < CHECKS; check++) {
    results[check] = rule(1 + double(check) / CHECKS);
  }
  std::printf("%.17g %.17g\n", fastest, double(evaluations) / CHECKS);
  for (int check = 0; check < CHECKS; check++) {
    std::printf("%.17g %.17g 0 %.17g\n", 1 + double(check) / CHECKS, results[check].value, results[check].error);
  }
}

template <class Amplitude> void qawf(Amplitude f, gsl_integration_qawo_enum weight, size_t depth, double seconds) {
  gsl_set_error_handler_off();
  gsl_integration_workspace *cycles = gsl_integration_workspace_alloc(MOST_PANELS);
  gsl_integration_workspace *panels = gsl_integration_workspace_alloc(MOST_PANELS);
  gsl_integration_qawo_table *moments = gsl_integration_qawo_table_alloc(1, 1, weight, depth);
  gsl_function integrand = {[](double x, void *callable) { return (*static_cast<Amplitude *>(callable))(x); }, &f};
  measure(
      [&](double omega) {
        // QAWF computes the moments anew for its own cycle length, so the setter would do that work twice.
        moments->omega = omega;
        Result result;
        gsl_integration_qawf(&integrand, 0, TOLERANCE, MOST_PANELS, cycles, panels, moments, &result.value,
                             &result.error);
        return result;
      },
      seconds);
}

template <class Rule, class Amplitude> void ooura(Amplitude f, double seconds) {
  Rule rule(TOLERANCE);
  measure(
      [&](double omega) {
        auto [value, relative_error] = rule.integrate(f, omega);
        return Result{value, std::abs(value) * relative_error};
      },
      seconds);
}

/* Each amplitude is a type of its own, so that Boost's template can inline it. */
template <class Amplitude>
void run(Amplitude f, gsl_integration_qawo_enum weight, size_t depth, const std::string &peer, double seconds) {
  auto counted = [f](double x) {
    evaluations++;
    return f(x);
  };
  if (peer == "qawf") {
    qawf(counted, weight, depth, seconds);
  } else if (weight == GSL_INTEG_SINE) {
    ooura<boost::math::quadrature::ooura_fourier_sin<double>>(counted, seconds);
  } else {
    ooura<boost::math::quadrature::ooura_fourier_cos<double>>(counted, seconds);
  }
}

} // namespace

int main(int count, char **words) {
  std::string peer = count == 4 ? words[2] : "";
  std::string name = peer == "qawf" || peer == "ooura" ? words[1] : "";
  double seconds = count == 4 ? std::atof(words[3]) : 0;
  // QAWF samples the end x = 0, where the last two amplitudes are infinite.
  if (name == "half-exp") {
    run([](double x) { return std::exp(-x); }, GSL_INTEG_COSINE, 1, peer, seconds);
  } else if (name == "half-lorentz") {
    run([](double x) { return 1 / (1 + x * x); }, GSL_INTEG_COSINE, 4, peer, seconds);
  } else if (name == "half-sinc") {
    run([](double x) { return x == 0 ? 0 : 1 / x; }, GSL_INTEG_SINE, 4, peer, seconds);
  } else if (name == "half-root") {
    run([](double x) { return x == 0 ? 0 : 1 / std::sqrt(x); }, GSL_INTEG_COSINE, 8, peer, seconds);
  } else {
    std::fputs("usage: half-line WORKLOAD qawf|ooura SECONDS\n", stderr);
    return 2;
  }
}
