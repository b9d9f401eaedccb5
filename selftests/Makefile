# SPDX-License-Identifier: GPL-2.0
#
# The guest's programs and boards, built in $(O). qemu/run.sh calls this.
# $(KSRC) is a kernel source tree, for the kselftest harness.

CC := $(CROSS_COMPILE)gcc
CFLAGS := -O2 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare -Werror \
	  -D_GNU_SOURCE -Ilib -MMD -MP
LDFLAGS := -static -s -pthread

lib := $(patsubst %.c,$(O)/obj/%.o,$(wildcard lib/*.c))
tools := $(patsubst guest/%.c,$(O)/bin/%,$(wildcard guest/*.c)) $(O)/bin/benchmark
tests := $(patsubst %.c,$(O)/%,$(wildcard tests/*.c))

.PHONY: all tools
.SECONDARY:
.DELETE_ON_ERROR:

all: tools $(tests)
tools: $(tools)

$(O)/obj/tests/%.o: CFLAGS += -isystem $(KSRC)/tools/testing/selftests

$(O)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(O)/bin/%: $(O)/obj/guest/%.o $(lib)
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) -o $@ $^

$(O)/bin/benchmark: $(patsubst %.c,$(O)/obj/%.o,$(wildcard benchmark/*.c)) $(lib)
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) -o $@ $^

$(O)/tests/%: $(O)/obj/tests/%.o $(lib)
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) -o $@ $^

$(O)/%.dtbo: boards/%.dtso $(wildcard boards/*.h boards/*.dtsi ../dts/glass/*) sim/pins.h
	@mkdir -p $(@D)
	cpp -nostdinc -undef -x assembler-with-cpp -I../dts -o $(O)/$*.dts $<
	dtc -q -@ -I dts -O dtb -o $@ $(O)/$*.dts

-include $(wildcard $(O)/obj/*/*.d)
