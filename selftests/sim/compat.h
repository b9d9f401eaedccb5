/* SPDX-License-Identifier: GPL-2.0 */
/* Differences between kernels. Kbuild finds them in the headers. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/syscore_ops.h>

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

/* Defines @name, for register_syscore(), to call @fn(void) at shutdown. */
#ifdef SIM_HAVE_REGISTER_SYSCORE
#define SIM_DEFINE_SYSCORE(name, fn)							\
	static void name##_shutdown(void *unused) { fn(); }				\
	static const struct syscore_ops name##_ops = { .shutdown = name##_shutdown };	\
	static struct syscore name = { .ops = &name##_ops }
#else
#define SIM_DEFINE_SYSCORE(name, fn)	static struct syscore_ops name = { .shutdown = fn }
#define register_syscore		register_syscore_ops
#define unregister_syscore		unregister_syscore_ops
#endif

#endif
