# SPDX-License-Identifier: GPL-2.0

# Outside a kernel tree nothing reads Kconfig, so build all that the kernel can carry.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_NJU_LCD := m
CONFIG_NJU6439 := $(if $(CONFIG_SPI_MASTER),m)
CONFIG_NJU6541A := $(if $(CONFIG_I2C),m)
CONFIG_NJU6541A_KEYS := $(if $(CONFIG_INPUT),y)
CONFIG_NJU6543 := $(if $(CONFIG_SPI_MASTER),m)
CONFIG_NJU6623 := $(if $(CONFIG_SPI_MASTER),m)
CONFIG_NJU_LCD_BACKLIGHT := $(and $(CONFIG_BACKLIGHT_CLASS_DEVICE),$(CONFIG_OF))
CONFIG_NJU_LCD_FB := $(if $(and $(CONFIG_FB_DEFERRED_IO),$(CONFIG_FB_SYS_FILLRECT),\
	$(CONFIG_FB_SYS_COPYAREA),$(CONFIG_FB_SYS_IMAGEBLIT),\
	$(CONFIG_FB_SYS_FOPS)$(CONFIG_FB_SYSMEM_FOPS)),y)
# Its framebuffer is all that it has.
CONFIG_NJU6457 := $(if $(CONFIG_NJU_LCD_FB),m)
CONFIG_NJU_LCD_LEDS := $(if $(CONFIG_LEDS_CLASS),y)

nju-options := $(addprefix CONFIG_NJU_LCD_,BACKLIGHT FB LEDS) CONFIG_NJU6541A_KEYS
export CONFIG_NJU_LCD $(addprefix CONFIG_NJU,6439 6457 6541A 6543 6623) $(nju-options)
subdir-ccflags-y += $(foreach option,$(nju-options),$(if $($(option)),-D$(option)))
endif

obj-y += drivers/
