# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,nju6543.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: New Japan Radio NJU6543 segment LCD driver

maintainers:
  - The NJU LCD project <nju-lcd@example.org>

description:
  Drives up to 128 x 4 segments. SEG125-128 can be output ports P1-P4 instead.

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - $ref: njr,icons.yaml#
  - $ref: njr,lcd-common.yaml#
  - $ref: njr,segment-drive.yaml#
  - $ref: njr,segment-glass.yaml#

properties:
  compatible:
    const: njr,nju6543

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 2000000

  njr,duty:
    description: This chip has no static drive.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3, 4]

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "njr,nju6543";
            reg = <0>;
            spi-max-frequency = <2000000>;
            label = "meter";
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            njr,waveform = "b";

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
