// A judge runs one validator once, and UOJ lets it start no process. So the memory of this process is saved before
// the first call, every way to end is caught, and the memory is put back before the next call. Needs glibc.
#include <assert.h>
#include <link.h>
#include <malloc.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { ROADS_BLOCK = 4096, ROADS_MOST_AREAS = 64 };

// Mapped apart, so that it is not put back itself.
static struct roads_checkpoint {
    jmp_buf back;
    int status, areas, streams[3];
    char *heap_end, *start[ROADS_MOST_AREAS], *copy[ROADS_MOST_AREAS];
    size_t size[ROADS_MOST_AREAS];
}* roads_saved;
static char* roads_heap;

static void roads_rule(int valid) { syscall(SYS_exit_group, ROADS_JUDGE_ICPC ? (valid ? 42 : 43) : (valid ? 0 : 3)); }

__attribute__((noreturn)) static void roads_end_call(int status) {
    if (!roads_saved) roads_rule(0);
    roads_saved->status = status;
    longjmp(roads_saved->back, 1);
}

#ifdef __cplusplus
#define ROADS_NO_THROW __THROW
extern "C" {
#else
#define ROADS_NO_THROW
#endif
void _exit(int status) { roads_end_call(status); }
void _Exit(int status) ROADS_NO_THROW { roads_end_call(status); }
void quick_exit(int status) ROADS_NO_THROW { roads_end_call(status); }
void abort(void) ROADS_NO_THROW { roads_end_call(-1); }
void __assert_fail(const char* claim, const char* file, unsigned line, const char* within) ROADS_NO_THROW {
    fprintf(stderr, "FAIL %s does not hold (%s:%u, %s)\n", claim, file, line, within);
    roads_end_call(-1);
}
#ifdef __cplusplus
}
#endif

// Before any library starts: with no mapped blocks, the whole heap is one range.
static void roads_first(void) {
    roads_heap = (char*)sbrk(0);
    mallopt(M_MMAP_MAX, 0);
}
__attribute__((section(".preinit_array"), used)) static void (*roads_preinit)(void) = roads_first;

// Registered first and so run last: a validator may rule in a destructor.
static void roads_after_exit(int status, void* unused) { (void)unused, roads_end_call(status); }
__attribute__((constructor(101))) static void roads_watch_exit(void) { on_exit(roads_after_exit, 0); }

static void* roads_map(size_t size) {
    void* const mapped = mmap(0, size + 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (mapped == MAP_FAILED) roads_rule(0);
    return mapped;
}

static void roads_add_area(void* start, size_t size) {
    const int area = roads_saved->areas++;
    if (area == ROADS_MOST_AREAS) roads_rule(0);
    roads_saved->start[area] = (char*)start;
    roads_saved->copy[area] = (char*)roads_map(roads_saved->size[area] = size);
}

static int roads_add_library(struct dl_phdr_info* library, size_t size, void* unused) {
    int i;
    for (i = 0; i < library->dlpi_phnum; i++) {
        const ElfW(Phdr)* const part = library->dlpi_phdr + i;
        if (part->p_type == PT_LOAD && (part->p_flags & PF_W))
            roads_add_area((void*)(library->dlpi_addr + part->p_vaddr), part->p_memsz);
        if (part->p_type == PT_TLS && library->dlpi_tls_data) roads_add_area(library->dlpi_tls_data, part->p_memsz);
    }
    return (void)size, (void)unused, 0;
}

// Only pages that differ are written: an untouched array costs no memory, and the loader's read-only pages stay as they are.
static void roads_copy(char* const* to, char* const* from) {
    int area;
    size_t at, size;
    for (area = 0; area < roads_saved->areas; area++) {
        for (at = 0; at < roads_saved->size[area]; at += size) {
            size = ROADS_BLOCK - (size_t)(roads_saved->start[area] + at) % ROADS_BLOCK;
            if (size > roads_saved->size[area] - at) size = roads_saved->size[area] - at;
            if (memcmp(to[area] + at, from[area] + at, size) != 0) memcpy(to[area] + at, from[area] + at, size);
        }
    }
}

static void roads_save(void) {
    int i;
    roads_saved = (struct roads_checkpoint*)roads_map(sizeof *roads_saved);
    for (i = 0; i < 3; i++) roads_saved->streams[i] = dup(i);
    dl_iterate_phdr(roads_add_library, 0);
    roads_saved->heap_end = (char*)sbrk(0);
    roads_add_area(roads_heap, roads_saved->heap_end - roads_heap);
    roads_copy(roads_saved->copy, roads_saved->start);
}

static void roads_restore(void) {
    int i;
    syscall(SYS_brk, roads_saved->heap_end);
    roads_copy(roads_saved->start, roads_saved->copy);
    for (i = 0; i < 3; i++) dup2(roads_saved->streams[i], i);
    if (lseek(0, 0, SEEK_SET) != 0) {
        fputs("FAIL this validator reads its input more than once, and so needs a file on stdin\n", stderr);
        roads_rule(0);
    }
}

static int roads_passes(const struct roads_call* call, char* name) {
    char* words[ROADS_MOST_WORDS + 1];
    int count;
    if (call->validator < 0) return 1;
    if (roads_saved) roads_restore();
    else roads_save();
    if (setjmp(roads_saved->back) != 0) return roads_saved->status == call->valid;
    for (words[0] = name, count = 1; call->words[count - 1]; count++) words[count] = strdup(call->words[count - 1]);
    words[count] = 0;
    exit(roads_run(call->validator, count, words));
}

// The input is valid if it passes every call of one way: of the group that the judge names, or else of any.
int main(int argc, char** argv) {
    const struct roads_call *call, *first = ROADS_CALLS, *const end = first + sizeof ROADS_CALLS / sizeof *first;
    int i, valid = 1;
    for (i = 1; ROADS_READS_GROUP && i + 1 < argc; i++) {
        for (call = end; strcmp(argv[i], "--group") == 0 && call-- != ROADS_CALLS;)
            if (call->group && strcmp(call->group, argv[i + 1]) == 0) first = call;
    }
    for (call = first; call < end && (first->group ? call->way == first->way : !call->group); call++) {
        if (call > first && call->way != call[-1].way && valid) break;
        if (call > first && call->way != call[-1].way) valid = 1;
        valid = valid && roads_passes(call, argv[0]);
    }
    roads_rule(valid);
    return 0;
}
