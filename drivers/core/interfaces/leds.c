// SPDX-License-Identifier: GPL-2.0
/* NJU LCD core: icons as LEDs. glass.c has checked their nodes. */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "../core.h"
#include "interfaces.h"

struct nju_led {
	struct led_classdev cdev;
	struct nju_lcd *lcd;
	unsigned int bit;
};

static int nju_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct nju_led *led = container_of(cdev, struct nju_led, cdev);

	guard(mutex)(&led->lcd->lock);

	nju_plane_set(led->lcd, led->bit, brightness);
	nju_lcd_commit_or_wait(led->lcd);

	/* A bus error is retried, and the LED core would only log it at every blink. */
	return 0;
}

/* "segments" can change the icon too. */
static enum led_brightness nju_led_get(struct led_classdev *cdev)
{
	struct nju_led *led = container_of(cdev, struct nju_led, cdev);

	/* In newer kernels a write to "brightness" returns before the LED core has called us. */
	flush_work(&cdev->set_brightness_work);

	return nju_plane_get(led->lcd, led->bit);
}

static void nju_led_unregister(void *cdev)
{
	led_classdev_unregister(cdev);
}

static int nju_led_register(struct nju_lcd *lcd, struct fwnode_handle *node)
{
	struct device *dev = lcd->panel->dev;
	char label[sizeof(":seg128-com4")];
	struct led_init_data init = {
		.fwnode = node,
		.devicename = dev_name(&lcd->dev),
		.devname_mandatory = true,
		.default_label = label,
	};
	struct nju_led *led;
	u32 pair[2];
	int ret;

	ret = fwnode_property_read_u32_array(node, "reg", pair, ARRAY_SIZE(pair));
	if (ret)
		return ret;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	scnprintf(label, sizeof(label), ":seg%u-com%u", pair[0], pair[1]);
	led->lcd = lcd;
	led->bit = nju_plane_bit(lcd, pair[0], pair[1]);
	led->cdev.max_brightness = 1;
	led->cdev.brightness_set_blocking = nju_led_set;
	led->cdev.brightness = nju_plane_get(lcd, led->bit);

	/* Not the devm call, which would tie the LED to its parent's life, not the driver's. */
	ret = led_classdev_register_ext(&lcd->dev, &led->cdev, &init);
	if (ret)
		return dev_err_probe(dev, ret, "%pfw: cannot add the LED\n", node);

	/* Only now is there a work to flush. */
	WRITE_ONCE(led->cdev.brightness_get, nju_led_get);

	return devm_add_action_or_reset(dev, nju_led_unregister, &led->cdev);
}

int nju_leds_register(struct nju_lcd *lcd)
{
	return nju_glass_for_each(lcd, "leds", nju_led_register);
}
