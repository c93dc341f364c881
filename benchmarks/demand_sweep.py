"""The search against every baseline, from a tenth of `harbor`'s demand to five times it.

python benchmarks/demand_sweep.py FIDELITY REPLICATIONS [SCALE]...
"""

import sys

import cosim


def main(fidelity, replications, *scales):
    settings = {"simulation.search": fidelity, "simulation.score": fidelity}
    settings |= {"simulation.replications": int(replications), "optimizer.max_simulations": 8}
    for scale in map(float, scales or (0.1, 0.5, 1, 2, 5)):
        comparison = cosim.compare(cosim.load("harbor", settings | {"demand.scale": scale}))
        ours = comparison.results["cosim"].summary
        search = f"{ours['simulations']['search']} simulations, stopped by {ours['stop_reason']}"
        print(f"{scale:g} times: ${ours['total_cost_usd']:,.0f}, {search}")
        for row in comparison.differences.query("against == 'cosim'").itertuples():
            interval = f"{row.difference_pct:+.2f} ± {row.difference_ci95_pct:.2f}%"
            print(f"  {row.method:<12}{interval:<18}{row.verdict}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
