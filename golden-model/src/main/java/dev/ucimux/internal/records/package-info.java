/**
 * The records that travel to and from the block, and the host's translation between them and the model's types. The
 * host derives only what is no slot decision: defaults, ids resolved, sizes that follow from one resource or one grant.
 */
package dev.ucimux.internal.records;
