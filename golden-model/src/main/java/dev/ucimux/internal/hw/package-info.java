/** What a kernel uses to describe its records and its loops to the compiler. Nothing here knows of 5G. */
package dev.ucimux.internal.hw;
