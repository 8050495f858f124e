/* The two checksums that an exported picture needs. GLib has one of them, and a browser has it only
 * on a secure site, but the core must work everywhere. */
#pragma once

#include "words.h"

/* As PNG uses it (RFC 2083). */
uint32_t crc32_of(const char *bytes, size_t size);

/* SHA-256 (FIPS 180-4), in hexadecimal. */
Word sha256_of(const char *bytes, size_t size);

/* Both standards put the most significant byte first. */
static inline uint32_t big_endian_at(const char *bytes) {
    const unsigned char *at = (const unsigned char *)bytes;
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

static inline void big_endian_put(uint32_t number, char bytes[4]) {
    for (int k = 0; k < 4; k++) bytes[k] = (char)(number >> (24 - 8 * k));
}
