# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,icons.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Icons on a New Japan Radio LCD controller

maintainers:
  - The NJU LCD project <nju-lcd@example.org>

description:
  Segments of the glass that stand by themselves, described as LEDs. An LED may
  also have the pair of a point or colon, which is then lit while either the text
  or the LED lights it.

select: false

properties:
  leds:
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 2

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-9a-f]+,[1-8]$':
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description:
              The icon's <SEG COM>, which count from 1. Several pairs make a bar
              graph, and light in this order.
            minItems: 1
            maxItems: 512
            items:
              items:
                - minimum: 1
                  maximum: 128
                - minimum: 1
                  maximum: 8

        required:
          - reg

    required:
      - '#address-cells'
      - '#size-cells'

additionalProperties: true
