/* SPDX-License-Identifier: GPL-2.0 */
/* Differences between kernels. Kbuild finds them in the headers. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/hrtimer.h>

#ifdef SIM_GPIO_SET_RETURNS_INT
#define SIM_GPIO_SET_TYPE	int
#define SIM_GPIO_SET_DONE	0
#else
#define SIM_GPIO_SET_TYPE	void
#define SIM_GPIO_SET_DONE
#endif

#ifndef SIM_HAVE_SPI_ALLOC_HOST
#define devm_spi_alloc_host	devm_spi_alloc_master
#endif

#ifndef SIM_HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *timer),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
