package dev.ucimux.model;

/** One slot of a configured UE. */
public record UeSlot(int ue, Slot slot) {}
