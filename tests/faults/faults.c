/* Preloaded into fatsmith-cli, this makes one write or flush of a file go wrong.
 *
 * FAULT       kill, fail, unplug (that call and all later ones fail), cancel (Ctrl-C), hang-up, or pause
 * FAULT_AT    which call, counted from 1
 * FAULT_CALL  optional: count only "write" or only "flush"
 * FAULT_FILE  optional: count only the calls on a file whose path holds this text
 * FAULT_FLAG  a file that is made when the fault strikes; a pause lasts until it is deleted
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static atomic_long calls;

static int is_set_to(const char *variable, const char *value) {
    const char *found = getenv(variable);
    return found && strcmp(found, value) == 0;
}

static int counts(int file, const char *call) {
    struct stat status;
    if (!getenv("FAULT_AT") || file <= STDERR_FILENO || fstat(file, &status) != 0) return 0;
    if (!S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode)) return 0;
    if (getenv("FAULT_CALL") && !is_set_to("FAULT_CALL", call)) return 0;
    if (!getenv("FAULT_FILE")) return 1;
    char link[64], path[4096] = {0};
    snprintf(link, sizeof link, "/proc/self/fd/%d", file);
    return readlink(link, path, sizeof path - 1) > 0 && strstr(path, getenv("FAULT_FILE"));
}

static int fails(int file, const char *call) {
    if (!counts(file, call)) return 0;
    long number = ++calls;
    long due = atol(getenv("FAULT_AT"));
    const char *flag = getenv("FAULT_FLAG");
    if (number == due) {
        if (flag) close(open(flag, O_CREAT | O_WRONLY, 0600));
        if (is_set_to("FAULT", "kill")) kill(getpid(), SIGKILL);
        if (is_set_to("FAULT", "cancel") || is_set_to("FAULT", "hang-up")) {
            kill(getpid(), is_set_to("FAULT", "cancel") ? SIGINT : SIGHUP);
            /* The program looks for signals twenty times a second. */
            usleep(150000);
        }
        while (is_set_to("FAULT", "pause") && flag && access(flag, F_OK) == 0) usleep(10000);
    }
    if ((number == due && is_set_to("FAULT", "fail")) || (number >= due && is_set_to("FAULT", "unplug"))) {
        errno = EIO;
        return 1;
    }
    return 0;
}

ssize_t write(int file, const void *bytes, size_t length) {
    return fails(file, "write") ? -1 : syscall(SYS_write, file, bytes, length);
}

int ftruncate64(int file, off64_t length) {
    return fails(file, "write") ? -1 : syscall(SYS_ftruncate, file, length);
}

int fsync(int file) {
    return fails(file, "flush") ? -1 : syscall(SYS_fsync, file);
}
