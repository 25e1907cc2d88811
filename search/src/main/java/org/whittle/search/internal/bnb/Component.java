package org.whittle.search.internal.bnb;

/**
 * Live values that depend on each other and on no other live value.
 *
 * @param values ascending
 * @param key equal for components that pose the same problem
 * @param bound no continuation scores more
 * @param forced steps that can be taken at once, without branching
 * @param branch the value to branch on, or -1 if no value that is awake can go
 * @param blocked whether a sleeping value could go
 */
record Component(int[] values, int[] key, int bound, int[] forced, int branch, boolean blocked) {}
