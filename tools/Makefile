# SPDX-License-Identifier: GPL-2.0
#
# make [CROSS_COMPILE=aarch64-linux-gnu-] [O=folder]; make install [DESTDIR=] [PREFIX=]

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif

O ?= .
PREFIX ?= /usr/local
UDEVDIR ?= /usr/lib/udev
UNITDIR ?= $(PREFIX)/lib/systemd/system
CFLAGS ?= -O2 -g
PNG_LIBS ?= -lpng

version_file := $(wildcard ../VERSION)
version := $(if $(version_file),$(shell cat $(version_file)),unknown)

objects := $(patsubst %.c,$(O)/%.o,$(wildcard *.c */*.c */*/*.c))

.PHONY: all install clean

all: $(O)/njuctl

$(O)/njuctl: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PNG_LIBS)

$(O)/main.o: defines := -DVERSION='"$(version)"'
$(O)/main.o: $(version_file)

$(O)/%.o: %.c $(wildcard *.h */*.h */*/*.h)
	@mkdir -p $(@D)
	$(CC) -D_GNU_SOURCE $(defines) -I. -Wall -Wextra -Wno-unused-parameter \
		$(CPPFLAGS) $(CFLAGS) -c -o $@ $<

install: $(O)/njuctl
	install -D -m 755 $(O)/njuctl "$(DESTDIR)$(PREFIX)/bin/njuctl"
	install -D -m 644 njuctl.1 "$(DESTDIR)$(PREFIX)/share/man/man1/njuctl.1"
	install -D -m 644 njuctl.bash "$(DESTDIR)$(PREFIX)/share/bash-completion/completions/njuctl"
	install -D -m 644 udev/60-nju-lcd.rules "$(DESTDIR)$(UDEVDIR)/rules.d/60-nju-lcd.rules"
	install -D -m 755 udev/nju-lcd-access.sh "$(DESTDIR)$(UDEVDIR)/nju-lcd-access"
	install -D -m 644 -t "$(DESTDIR)$(PREFIX)/share/nju-lcd/serial" serial/*.conf
	sed 's|@BINDIR@|$(PREFIX)/bin|' serial/njuctl-serial@.service | \
		install -D -m 644 /dev/stdin "$(DESTDIR)$(UNITDIR)/njuctl-serial@.service"

clean:
	rm -f $(objects) $(O)/njuctl
