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
  - $ref: /schemas/input/matrix-keymap.yaml#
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

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@38 {
            compatible = "njr,nju6541a";
            reg = <0x38>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;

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
