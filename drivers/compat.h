/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Differences between kernels. The NJU_HAVE_ macros come from Kbuild, which
 * reads the kernel's headers: stable series take API changes, so a version
 * number proves nothing.
 */
#ifndef NJU_COMPAT_H
#define NJU_COMPAT_H

/* The member of struct i2c_driver that takes the client alone. */
#ifdef NJU_HAVE_I2C_PROBE_NEW
#define nju_i2c_probe	probe_new
#else
#define nju_i2c_probe	probe
#endif

#endif
