/* The bodies of bytes.h's SHARED functions. */
#ifndef EDC_CORE_BYTES_SHARED_H
#define EDC_CORE_BYTES_SHARED_H

SHARED uint8_t edc_sum(const uint8_t *bytes, size_t size)
{
    uint8_t sum = 0;
    for (size_t i = 0; i < size; i++)
        sum = (uint8_t)(sum + bytes[i]);
    return sum;
}

SHARED bool edc_all_are(const uint8_t *bytes, size_t size, uint8_t value)
{
    if (!FOR_SIZE)
        return size == 0 || (bytes[0] == value && memcmp(bytes, bytes + 1, size - 1) == 0);
    while (size > 0 && bytes[size - 1] == value)
        size--;
    return size == 0;
}

#endif
