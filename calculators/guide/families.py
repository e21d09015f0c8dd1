"""What the guide says of each family of drive, and of each material for a flat belt."""

from typing import NamedTuple


class Family(NamedTuple):
    slug: str  # of its calculator, and its row in the table of drives compared
    title: str
    exact: bool  # it has teeth, and so cannot slip
    choose_for: str
    merits: str
    drawbacks: str


FAMILIES = (
    Family(
        "v-belt",
        "V-belt",
        False,
        "Most motors that drive a fan, pump or compressor close by.",
        "The groove multiplies the grip, so it works at short centres and large ratios. It is "
        "cheap, quiet and stocked everywhere, and it cushions a shock.",
        "It loses a little speed and needs tightening as it beds in. Belts that run together must "
        "be matched, and changed as a set.",
    ),
    Family(
        "flat-belt",
        "Flat belt",
        False,
        "High speeds, shafts far apart, and drives that must cross or turn a corner.",
        "It wastes little in bending, runs quietly on plain pulleys, and slips before an overload "
        "can break the machine.",
        "It grips only by tension, so it is bulky and hard on bearings. It stretches, wears at its "
        "joint, and grips poorly at short centres.",
    ),
    Family(
        "timing-belt",
        "Timing belt",
        True,
        "Shafts that must keep in step, where oil is not wanted.",
        "It holds the ratio exactly, needs little tension, and hardly stretches. It is light and "
        "clean, and runs on small pulleys.",
        "An overload strips its teeth. It needs well-aligned, flanged pulleys, comes only in fixed "
        "lengths, and whines at speed.",
    ),
    Family(
        "roller-chain",
        "Roller chain",
        True,
        "Heavy torque at low speed, and hot or rough places.",
        "It is compact for its pull, needs no tension at rest, and so spares the bearings. It can "
        "be made up to any length, and opened to go round a shaft.",
        "It needs oil and a guard, and lengthens as its pins wear. It is noisy, and its speed "
        "ripples on a sprocket with few teeth.",
    ),
    Family(
        "silent-chain",
        "Silent chain",
        True,
        "An exact ratio at speeds, or in rooms, where a roller chain is too loud.",
        "Its links slide into mesh with little impact, so it runs faster and more smoothly than a "
        "roller chain. More width gives more power.",
        "It is heavier and dearer than a roller chain, and needs a steady supply of oil in a case.",
    ),
    Family(
        "fibre-rope",
        "Fibre rope",
        False,
        "Much power over a long way, as from a mill engine to several floors.",
        "One grooved wheel can feed several shafts, which need not be exactly in line. The drive "
        "keeps running if one rope breaks.",
        "It needs very large pulleys and skilled splicing, and changes length with the weather. "
        "It is seldom built now.",
    ),
    Family(
        "wire-rope",
        "Wire rope",
        False,
        "Hoisting and hauling. The figures above are for a running drive between distant shafts; "
        "the calculator sizes a hoist for materials.",
        "It is very strong for its weight, and its outer wires usually break first and give "
        "warning of wear.",
        "Bending tires the wires, so it needs large sheaves. It must be greased and inspected.",
    ),
)

# By the material's name in the handbook, which holds its figures.
MATERIALS = {
    "leather": "It grips well and lasts, if kept dry and dressed so that it stays supple.",
    "chrome-leather": "More supple than oak-tanned leather, and better in steam and damp.",
    "cotton": "Cheaper than leather, and it asks little care outdoors or in warm, damp air.",
    "canvas": "Plies of cotton duck, sewn together and proofed. It suits farm and conveyor work.",
    "rubber": "Fabric plies in rubber: flexible, easily made endless, and good in the wet. Oil and "
    "heat ruin it.",
    "balata": "Fabric plies in balata gum, which resists water, acids and alkalis but softens "
    "when warm.",
    "polyamide": "A thin, strong core with a gripping face: the modern choice, for high speeds.",
}
