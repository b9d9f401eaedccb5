/* SPDX-License-Identifier: GPL-2.0 */
/* Line numbers of a simulated chip. Devicetree sources include this file. */
#ifndef SIM_PINS_H
#define SIM_PINS_H

#define SIM_VDD		0
#define SIM_VLCD	1
#define SIM_RESET	2
#define SIM_INH		3
#define SIM_CS		4
#define SIM_SCK		5
#define SIM_SI		6
#define SIM_SCL		7
#define SIM_SDA		8
#define SIM_REQ		9

#define SIM_NR_PINS	10

#endif
