// Comes before every file of a simulation of a user's RTL, which may print, assert or finish. See watch.h.
#define VL_USER_STOP
#define VL_USER_FINISH
#define VL_USER_FATAL
#define VL_PRINTF(...) fprintf(stderr, __VA_ARGS__)
