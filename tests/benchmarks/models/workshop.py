"""workshop.promodel in SimPy. It keeps one statistic, where ours keeps them all."""

import random

import simpy

DAY = 24 * 60
MINUTES_BETWEEN_NODES = 0.5
DOWNTIME, WORK = 0, 1

environment = simpy.Environment()
machines = [simpy.PriorityResource(environment) for _ in range(3)]
carrier = simpy.PriorityResource(environment)
carrier_node = 0
exits, total = 0, 0.0


def part():
    global carrier_node, exits, total
    came = environment.now
    for node, machine in enumerate(machines):
        turn = machine.request(WORK)
        yield turn
        yield environment.timeout(random.expovariate(1 / 1.5))
        if machine is machines[-1]:
            machine.release(turn)
            break
        # The part blocks its machine until the carrier has come for it.
        with carrier.request(WORK) as ride:
            yield ride
            yield environment.timeout(abs(carrier_node - node) * MINUTES_BETWEEN_NODES)
            machine.release(turn)
            yield environment.timeout(MINUTES_BETWEEN_NODES)
            carrier_node = node + 1
    exits += 1
    total += environment.now - came


def arrivals():
    while True:
        environment.process(part())
        yield environment.timeout(random.expovariate(1 / 5))


def until(minute):
    return environment.timeout(max(minute - environment.now, 0))


def failures(machine, due):
    while True:
        yield until(due)
        with machine.request(DOWNTIME) as turn:
            yield turn
            yield environment.timeout(random.expovariate(1 / 10))
        due += 200


def shifts():
    midnight = DAY
    while True:
        yield until(midnight - 60)
        with carrier.request(DOWNTIME) as turn:
            yield turn
            yield until(midnight)
        midnight += DAY


random.seed(1)
environment.process(arrivals())
environment.process(shifts())
for index, failing in enumerate(machines):
    environment.process(failures(failing, 70 * (index + 1)))
environment.run(until=2_000_000)
print(total / exits)
