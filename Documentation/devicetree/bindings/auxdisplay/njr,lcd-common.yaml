# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: New Japan Radio LCD controllers, common properties

maintainers:
  - The NJU LCD project <nju-lcd@example.org>

description:
  What a board may give to any of these controllers.

select: false

properties:
  label:
    description: The display's name, which no other display may have.
    pattern: '^[^./][^/]{0,62}$'

  vdd-supply:
    description: The logic supply. It comes up first and goes down last.

  vlcd-supply:
    description: The supply of the LCD drive voltage.

additionalProperties: true
