# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,nju6439.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: New Japan Radio NJU6439 segment LCD driver

maintainers:
  - The NJU LCD project <nju-lcd@example.org>

description:
  Drives up to 40 x 4 segments, at 1/4 duty and 1/3 bias.

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - $ref: njr,icons.yaml#
  - $ref: njr,lcd-common.yaml#
  - $ref: njr,segment-glass.yaml#

properties:
  compatible:
    const: njr,nju6439

  reg:
    maxItems: 1

  spi-cs-high: true

  spi-max-frequency:
    maximum: 2000000

  inhibit-gpios:
    description: The INH pin. Asserted, which is high, the glass is dark.
    maxItems: 1

required:
  - compatible
  - reg
  - spi-cs-high

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "njr,nju6439";
            reg = <0>;
            spi-cs-high;
            spi-max-frequency = <1000000>;
            inhibit-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;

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
