/* Reads and changes an image's volume through FatFs, as a camera would.
 *
 *   driver IMAGE list                  the volume's facts, its label, and then each file with its size and checksum
 *   driver IMAGE add NAME BYTES SEED   a new file of made-up bytes
 *   driver IMAGE delete NAME
 */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include "ff.h"
#include "diskio.h"

#define SECTOR_BYTES 512

static int image;
static unsigned char buffer[65536];

DSTATUS disk_status(BYTE drive) { return 0; }
DSTATUS disk_initialize(BYTE drive) { return 0; }

DRESULT disk_read(BYTE drive, BYTE *out, LBA_t sector, UINT count) {
    ssize_t length = (ssize_t)count * SECTOR_BYTES;
    return pread(image, out, length, sector * SECTOR_BYTES) == length ? RES_OK : RES_ERROR;
}

DRESULT disk_write(BYTE drive, const BYTE *bytes, LBA_t sector, UINT count) {
    ssize_t length = (ssize_t)count * SECTOR_BYTES;
    return pwrite(image, bytes, length, sector * SECTOR_BYTES) == length ? RES_OK : RES_ERROR;
}

DRESULT disk_ioctl(BYTE drive, BYTE command, void *out) {
    if (command == GET_SECTOR_SIZE) *(WORD *)out = SECTOR_BYTES;
    return RES_OK;
}

/* The checksum is FNV-1a. A file that cannot be read gets 0. */
static void list_file(const char *path, FSIZE_t bytes) {
    static FIL file;
    UINT length = 0;
    unsigned checksum = 2166136261u;
    FRESULT result = f_open(&file, path, FA_READ);
    while (!result && !(result = f_read(&file, buffer, sizeof buffer, &length)) && length) {
        for (UINT at = 0; at < length; at++) checksum = (checksum ^ buffer[at]) * 16777619u;
    }
    f_close(&file);
    printf("%llu %u %s\n", (unsigned long long)bytes, result ? 0 : checksum, path + 1);
}

static FRESULT list_folder(const char *path, int depth) {
    DIR folder;
    FILINFO item;
    FRESULT result = depth > 4 ? FR_INT_ERR : f_opendir(&folder, path);
    while (!result && !(result = f_readdir(&folder, &item)) && item.fname[0]) {
        char inner[2048];
        snprintf(inner, sizeof inner, "%s/%s", path, item.fname);
        if (item.fattrib & AM_DIR) {
            result = list_folder(inner, depth + 1);
        } else {
            list_file(inner, item.fsize);
        }
    }
    return result;
}

static FRESULT list(FATFS *volume) {
    char label[64];
    DWORD serial;
    FRESULT result = f_getlabel("", label, &serial);
    if (result) return result;
    printf("%d %llu %llu %u %u\n%s\n", volume->fs_type, (unsigned long long)volume->volbase,
           (unsigned long long)volume->fatbase, volume->fsize, volume->n_fatent, label);
    return list_folder("", 0);
}

static FRESULT add(const char *path, long bytes, unsigned seed) {
    static FIL file;
    FRESULT result = f_open(&file, path, FA_WRITE | FA_CREATE_NEW);
    while (!result && bytes > 0) {
        UINT length = bytes < sizeof buffer ? bytes : sizeof buffer;
        UINT written;
        for (UINT at = 0; at < length; at++) buffer[at] = (seed = seed * 1664525u + 1013904223u) >> 24;
        result = f_write(&file, buffer, length, &written);
        /* A full volume gets a shorter file. */
        bytes = written < length ? 0 : bytes - length;
    }
    return result ? result : f_close(&file);
}

int main(int count, char **arguments) {
    static FATFS volume;
    int is_listing = strcmp(arguments[2], "list") == 0;
    image = open(arguments[1], is_listing ? O_RDONLY : O_RDWR);
    FRESULT result = f_mount(&volume, "", 1);
    if (result) return result;
    if (is_listing) return list(&volume);
    if (strcmp(arguments[2], "add") == 0) return add(arguments[3], atol(arguments[4]), atol(arguments[5]));
    return f_unlink(arguments[3]);
}
