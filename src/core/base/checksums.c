#include "checksums.h"

#include <math.h>
#include <string.h>

/* Four bits at a time. */
uint32_t crc32_of(const char *bytes, size_t size) {
    uint32_t table[16];
    for (uint32_t n = 0; n < 16; n++) {
        table[n] = n;
        for (int bit = 0; bit < 4; bit++) table[n] = table[n] >> 1 ^ (table[n] & 1) * 0xEDB88320;
    }
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        crc ^= (unsigned char)bytes[i];
        for (int half = 0; half < 2; half++) crc = crc >> 4 ^ table[crc & 15];
    }
    return ~crc;
}

enum { BLOCK = 64, ROUNDS = 64, STATE = 8 };

typedef struct {
    uint32_t state[STATE], constants[ROUNDS];
} Sha;

static uint32_t fraction_of(double root) { return (uint32_t)ldexp(root - floor(root), 32); }

/* The standard defines its numbers by the square and cube roots of the first primes. */
static Sha sha_start(void) {
    Sha sha;
    for (int number = 2, found = 0; found < ROUNDS; number++) {
        int divisor = 2;
        while (number % divisor != 0) divisor++;
        if (divisor < number) continue;
        if (found < STATE) sha.state[found] = fraction_of(sqrt(number));
        sha.constants[found++] = fraction_of(cbrt(number));
    }
    return sha;
}

static uint32_t turned(uint32_t x, int bits) { return x >> bits | x << (32 - bits); }

/* The letters are the standard's; v holds its a to h. */
static void sha_add(Sha *sha, const char block[BLOCK]) {
    uint32_t w[ROUNDS];
    uint32_t v[STATE];
    for (size_t t = 0; t < 16; t++) w[t] = big_endian_at(block + 4 * t);
    for (int t = 16; t < ROUNDS; t++)
        w[t] = w[t - 16] + (turned(w[t - 15], 7) ^ turned(w[t - 15], 18) ^ w[t - 15] >> 3) +
               w[t - 7] + (turned(w[t - 2], 17) ^ turned(w[t - 2], 19) ^ w[t - 2] >> 10);
    memcpy(v, sha->state, sizeof v);
    for (int t = 0; t < ROUNDS; t++) {
        uint32_t t1 = v[7] + (turned(v[4], 6) ^ turned(v[4], 11) ^ turned(v[4], 25)) +
                      ((v[4] & v[5]) ^ (~v[4] & v[6])) + sha->constants[t] + w[t];
        uint32_t t2 = (turned(v[0], 2) ^ turned(v[0], 13) ^ turned(v[0], 22)) +
                      ((v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]));
        for (int k = STATE - 1; k > 0; k--) v[k] = v[k - 1];
        v[4] += t1;
        v[0] = t1 + t2;
    }
    for (int k = 0; k < STATE; k++) sha->state[k] += v[k];
}

Word sha256_of(const char *bytes, size_t size) {
    Sha sha = sha_start();
    size_t rest = size % BLOCK;
    for (size_t at = 0; at < size - rest; at += BLOCK) sha_add(&sha, bytes + at);
    /* The message ends in a single bit, then zeros, and then its length in bits. */
    char tail[2 * BLOCK] = {0};
    size_t length = rest + 9 <= BLOCK ? BLOCK : sizeof tail;
    memcpy(tail, bytes + size - rest, rest);
    tail[rest] = '\x80';
    big_endian_put((uint32_t)(size >> 29), tail + length - 8);
    big_endian_put((uint32_t)(size << 3), tail + length - 4);
    for (size_t at = 0; at < length; at += BLOCK) sha_add(&sha, tail + at);
    Word digits = {""};
    for (int k = 0; k < STATE; k++) digits = word("%s%08x", digits.text, (unsigned)sha.state[k]);
    return digits;
}
