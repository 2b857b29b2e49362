"""Draws Dolan and Moré's performance profile: the share of models that a solver finishes within τ times the best time."""

import math
import textwrap
from xml.sax.saxutils import escape

WIDTH, HEIGHT = 760, 420
LEFT, RIGHT, TOP, BOTTOM = 64, 580, 72, 360
# Okabe and Ito's colours, and a dash each, since curves often lie on each other.
STYLES = [("#0072b2", "none"), ("#d55e00", "8 4"), ("#009e73", "2 4"), ("#cc79a7", "10 4 2 4"), ("#e69f00", "4 4")]
# A clock may say 0, which has no ratio.
LEAST_SECONDS = 1e-4


def ratios(times):
    """From each solver's seconds, with infinity for an unsolved model, to its sorted finite ratios to the best."""
    best = [max(min(column), LEAST_SECONDS) for column in zip(*times.values())]
    return {name: sorted(max(time, LEAST_SECONDS) / least for time, least in zip(row, best) if time < math.inf)
            for name, row in times.items()}


def svg(times, title, terms):
    curves, count = ratios(times), len(next(iter(times.values())))
    doublings = math.floor(math.log2(max((curve[-1] for curve in curves.values() if curve), default=1)) + 1.1)

    def x(ratio):
        return round(LEFT + (RIGHT - LEFT) * math.log2(ratio) / doublings, 1)

    def y(share):
        return round(BOTTOM - (BOTTOM - TOP) * share, 1)

    def text(left, base, words, more=""):
        return f'<text x="{left}" y="{base}" {more}>{escape(words)}</text>'

    parts = [f"<title>{escape(title)}</title>", f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
             text(LEFT, 24, title, 'font-size="16" font-weight="bold"'),
             *(text(LEFT, 42 + 13 * k, line, 'font-size="11" fill="#555"')
               for k, line in enumerate(textwrap.wrap(terms, 115, max_lines=2))),
             text((LEFT + RIGHT) / 2, BOTTOM + 44, "time, as a multiple of the fastest solver's", 'text-anchor="middle"'),
             text(-(TOP + BOTTOM) / 2, 18, "share of the models", 'text-anchor="middle" transform="rotate(-90)"')]
    for percent in range(0, 101, 20):
        parts += [f'<path d="M{LEFT} {y(percent / 100)}H{RIGHT}" stroke="#ddd"/>',
                  text(LEFT - 8, y(percent / 100) + 4, f"{percent}%", 'text-anchor="end"')]
    for power in range(0, doublings + 1, math.ceil(doublings / 10)):
        parts += [f'<path d="M{x(2 ** power)} {TOP}V{BOTTOM}" stroke="#ddd"/>',
                  text(x(2 ** power), BOTTOM + 20, str(2 ** power), 'text-anchor="middle"')]
    for place, ((name, curve), (colour, dash)) in enumerate(zip(curves.items(), STYLES)):
        stroke = f'fill="none" stroke="{colour}" stroke-width="2.2" stroke-dasharray="{dash}"'
        fastest = curve.count(1)
        steps = "".join(f"H{x(ratio)}V{y(k / count)}" for k, ratio in enumerate(curve[fastest:], fastest + 1))
        line = TOP + 10 + 58 * place
        parts += [f'<path d="M{LEFT} {y(fastest / count)}{steps}H{RIGHT}" {stroke}/>',
                  f'<path d="M{RIGHT + 16} {line}h32" {stroke}/>', text(RIGHT + 56, line + 4, name, 'font-weight="bold"'),
                  text(RIGHT + 56, line + 20, f"solves {len(curve)} of {count}", 'font-size="12"'),
                  text(RIGHT + 56, line + 35, f"fastest on {fastest}", 'font-size="12"')]
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" viewBox="0 0 {WIDTH} {HEIGHT}" '
            'role="img" font-family="sans-serif" font-size="13" fill="#222">\n' + "\n".join(parts) + "\n</svg>\n")
