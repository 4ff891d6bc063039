// What both shims do around each evaluation: record a waveform, and keep RTL that stops from taking the JVM with it.
#include <cstdio>
#include <stdexcept>
#include <string>

#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

#ifdef VL_USER_STOP
static void stop(const char *file, int line, const std::string &cause) {
  throw std::runtime_error(std::string(file) + ":" + std::to_string(line) + ": " + cause);
}
void vl_stop(const char *file, int line, const char *) { stop(file, line, "$stop or a failed assertion"); }
void vl_finish(const char *file, int line, const char *) { stop(file, line, "$finish"); }
void vl_fatal(const char *file, int line, const char *, const char *cause) { stop(file, line, cause); }
#endif

class Watch {
 public:
  // VerilatedCore.CAUSE_BYTES
  static constexpr size_t kCauseBytes = 256;

  Watch() { Verilated::traceEverOn(VM_TRACE); }

  // Time counts half cycles. A model that has stopped stands still.
  template <class Model>
  void eval(Model &model) {
    try {
      if (cause_.empty()) model.eval();
    } catch (const std::runtime_error &stopped) {
      cause_ = stopped.what();
    }
#if VM_TRACE
    if (file_.isOpen()) file_.dump(model.contextp()->time());
#endif
    model.contextp()->timeInc(1);
  }

  void tellCause(char *text) const { snprintf(text, kCauseBytes, "%s", cause_.c_str()); }

  // An empty path ends the recording.
  template <class Model>
  void record(Model &model, const char *path) {
#if VM_TRACE
    if (*path) {
      model.trace(&file_, 99);
      file_.open(path);
    } else {
      file_.close();
    }
#endif
  }

 private:
  std::string cause_;
#if VM_TRACE
  VerilatedVcdC file_;
#endif
};
