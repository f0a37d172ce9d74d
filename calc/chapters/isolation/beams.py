"""Concrete beams that restrain a joint's rotation."""

from typing import Annotated

from calc.codes import isolation
from calc.inputs.fields import Model, Number, default
from calc.members.steel import concrete_modulus
from calc.trace import Sheet, Text, Value


class Beams(Model):
    b: Annotated[Value, Number("b", Text("幅", "width"), "mm", least=100, most=20000)]
    D: Annotated[Value, Number("D_g", Text("せい", "depth"), "mm", least=100, most=6000)]
    span: Annotated[Value, Number("L", Text("スパン", "span"), "m", least=2, most=40)]
    Fc: Annotated[
        Value, Number("F_c", Text("コンクリート強度", "concrete strength"), "N/mm2", least=18, most=100)
    ]
    count: Annotated[
        Value, Number("n_g", Text("節点に取り付く本数", "number at the joint"), whole=True, most=2)
    ] = default("2")

    def restraint(self, s: Sheet, key: str, symbol: str, name: Text) -> Value:
        return s.derive(
            key,
            isolation.beam_restraint(
                self.count, s.derive("Ec", concrete_modulus(self.Fc)), self.b, self.D, self.span
            ),
            symbol,
            name,
        )


class GroundBeams(Beams):
    Mu: Annotated[Value, Number("M_u", Text("曲げ耐力", "flexural strength"), "kN*m")]
    Qu: Annotated[Value, Number("Q_u", Text("せん断耐力", "shear strength"), "kN")]
