# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,nju6457.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: New Japan Radio NJU6457 bitmap LCD driver

maintainers:
  - The NJU LCD project <nju-lcd@example.org>

description:
  One or more chips of 80 x 32 pixels, side by side, on a parallel bus of 68 or
  80 type that is made of GPIOs. Without rw-gpios or rd-gpios it is write-only.

allOf:
  - $ref: njr,lcd-common.yaml#

properties:
  compatible:
    const: njr,nju6457

  clocks:
    description: The clock on CL, if the host has to enable it.
    maxItems: 1

  data-gpios:
    description: D0 to D7.
    minItems: 8
    maxItems: 8

  a0-gpios:
    description: The A0 pin, asserted for display data.
    maxItems: 1

  enable-gpios:
    description: The E pin of a 68 type bus, for all chips or for each.
    minItems: 1
    maxItems: 10

  rw-gpios:
    description: The R/W pin of a 68 type bus, asserted for a read.
    maxItems: 1

  wr-gpios:
    description: The WR pin of an 80 type bus, which is active low.
    maxItems: 1

  rd-gpios:
    description: The RD pin of an 80 type bus, which is active low.
    maxItems: 1

  select-gpios:
    description:
      The CS pin of each chip, which is active low. Several chips need these,
      unless each has its own E.
    minItems: 1
    maxItems: 10

  reset-gpios:
    description:
      The RST pin. Its resting level selects the bus, so it is active low for
      the 68 type and active high for the 80 type.
    maxItems: 1

  njr,duty:
    description: The rows of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [16, 32]
    default: 32

  '#address-cells':
    const: 1

  '#size-cells':
    const: 0

patternProperties:
  '^chip@[0-9]$':
    description: With no such nodes, there is one chip of 80 columns.
    type: object
    additionalProperties: false

    properties:
      reg:
        description: The chip's place from the left, from 0 with no gaps.
        maxItems: 1

      njr,columns:
        description: The columns of the glass that it drives.
        $ref: /schemas/types.yaml#/definitions/uint32
        minimum: 1
        maximum: 80
        default: 80

      njr,first-column:
        description: The column address of its leftmost pixel.
        $ref: /schemas/types.yaml#/definitions/uint32
        maximum: 79
        default: 0

      njr,mirror:
        description:
          Its SEG outputs run from right to left, so column address 0 is SEG79.
        type: boolean

    required:
      - reg

required:
  - compatible
  - data-gpios
  - a0-gpios

oneOf:
  - required: [ enable-gpios ]
  - required: [ wr-gpios ]

dependencies:
  rw-gpios: [ enable-gpios ]
  rd-gpios: [ wr-gpios ]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "njr,nju6457";
        data-gpios = <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>,
                     <&gpio 8 GPIO_ACTIVE_HIGH>, <&gpio 9 GPIO_ACTIVE_HIGH>,
                     <&gpio 10 GPIO_ACTIVE_HIGH>, <&gpio 11 GPIO_ACTIVE_HIGH>;
        a0-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>;
        reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
        #address-cells = <1>;
        #size-cells = <0>;

        chip@0 {
            reg = <0>;
            njr,columns = <61>;
        };

        chip@1 {
            reg = <1>;
            njr,columns = <61>;
        };
    };
