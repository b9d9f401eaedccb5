# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,nju6541a.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: New Japan Radio NJU6541A segment LCD driver with key scan

maintainers:
  - The NJU LCD project <nju-lcd@example.org>

description:
  Drives up to 120 x 4 segments. SEG1-4 can be output ports P1-P4 instead, and
  SEG117-120 can be scan lines S1-S4 of a 5 x 6 key matrix.

allOf:
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#
  - $ref: njr,icons.yaml#
  - $ref: njr,lcd-common.yaml#
  - $ref: njr,segment-drive.yaml#
  - $ref: njr,segment-glass.yaml#

properties:
  compatible:
    const: njr,nju6541a

  reg:
    const: 0x38

  linux,keymap:
    description:
      Rows 0-4 are S1-S5 and columns 0-5 are K1-K6. The lowest row in use
      decides how many SEG pins are scan lines.
    minItems: 1
    maxItems: 30

  interrupts:
    description: The REQ pin, as a level.
    maxItems: 1

  poll-interval:
    description: Milliseconds between reads of the keys, if REQ is not wired.
    minimum: 1
    maximum: 10000

  njr,key-diodes:
    description: Each key has a diode, so the matrix shows no ghost keys.
    type: boolean

  njr,release-delay-ms:
    description:
      How long the chip can be silent about a held key. The default is 1056
      clocks of the slowest oscillator, which allows for keys that bounce for
      two double scans.
    minimum: 1
    maximum: 10000

  wakeup-source: true

dependencies:
  interrupts: [ 'linux,keymap' ]
  poll-interval: [ 'linux,keymap' ]
  wakeup-source:
    not:
      required: [ poll-interval ]

if:
  required:
    - linux,keymap
then:
  oneOf:
    - required: [ interrupts ]
    - required: [ interrupts-extended ]
    - required: [ poll-interval ]

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>
    #include <dt-bindings/interrupt-controller/irq.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@38 {
            compatible = "njr,nju6541a";
            reg = <0x38>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            interrupts = <17 IRQ_TYPE_LEVEL_LOW>;
            linux,keymap = <MATRIX_KEY(4, 0, KEY_VOLUMEDOWN)
                            MATRIX_KEY(4, 1, KEY_VOLUMEUP)>;
            wakeup-source;
            njr,ports = <1>;
            gpio-controller;
            #gpio-cells = <2>;

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@9,1 {
                    reg = <9 1>;
                    function = "battery";
                };
            };

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <6 4>, <6 3>, <6 2>, <5 1>, <5 2>, <5 4>, <5 3>;
                    njr,point = <6 1>;
                };
            };
        };
    };
