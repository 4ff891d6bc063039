package dev.ucimux.reference;

/**
 * How full a PUCCH of format 2, 3 or 4 is when it is sent.
 *
 * @param start its first symbol, which no other PUCCH that is sent has
 * @param bits the payload with its CRCs
 * @param capacityBits what all its PRBs hold at {@code maxCodeRate}, rounded down
 * @param exceedsCodeRate also allows for {@code maxCodeRateLP}, which the two counts do not
 */
public record Load(int resourceId, int start, int bits, int capacityBits, boolean exceedsCodeRate) {}
