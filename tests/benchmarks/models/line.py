"""The line model in SimPy. It keeps one statistic, where ours keeps them all."""

import random

import simpy

environment = simpy.Environment()
machines = [simpy.Resource(environment) for _ in range(5)]
exits, total = 0, 0.0


def part():
    global exits, total
    came = environment.now
    for machine in machines:
        with machine.request() as turn:
            yield turn
            yield environment.timeout(random.expovariate(1 / 0.8))
    exits += 1
    total += environment.now - came


def arrivals():
    while True:
        environment.process(part())
        yield environment.timeout(random.expovariate(1))


random.seed(1)
environment.process(arrivals())
environment.run(until=600_000)
print(total / exits)
