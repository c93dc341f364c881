"""What becomes of each of SUMO's options when a user's sumocfg sets it."""

from enum import Enum, auto
from fnmatch import fnmatchcase


class Treatment(Enum):
    KEPT = auto()  # It describes the roads or the traffic.
    IGNORED = auto()  # It would corrupt a result, and a warning says so.
    OUTPUT = auto()  # It writes a file, and a warning says that it is switched off.
    IDLE = auto()  # It changes nothing that is simulated.


WHY_IGNORED = {
    "random": "simulation.seed makes runs repeatable",
    "seed": "simulation.seed sets it",
    "mesosim": "simulation.search and simulation.score choose micro or meso",
    "threads": "threads are slower here, and change the order of events",
    "device.rerouting.threads": "threads change the order of events",
    "max-depart-delay": "it would discard trucks that wait to enter",
    "max-num-teleports": "it would end the simulation early",
    "random-depart-offset": "it would move the planned departures",
    "time-to-teleport.remove": "it would discard trucks that are stuck",
    "keep-after-arrival": "trucks must leave when they arrive",
}

_OUTPUTS_AMONG_THE_KEPT = ("device.*.output", "device.toc.file")

_WHOLE_SECTIONS = {
    **dict.fromkeys(("configuration", "gui_only", "traci_server"), Treatment.IDLE),
    **dict.fromkeys(
        ("output", "ssm_device", "fcd_device", "tripinfo_device", "vehroutes_device"),
        Treatment.OUTPUT,
    ),
}

_IDLE = """
    verbose print-options help version no-warnings aggregate-warnings log log.* message-log
    error-log language duration-log.* no-step-log step-log.period
"""

# A pattern stands for the parameters of one model or device. No device is given to the fleet.
_KEPT = {
    "input": """
        net-file route-files additional-files weight-files weight-attribute load-state
        load-state.offset load-state.remove-vehicles junction-taz
    """,
    "time": "begin end step-length",
    "processing": """
        step-method.ballistic extrapolate-departpos lateral-resolution route-steps
        no-internal-links ignore-junction-blocker ignore-route-errors ignore-accidents collision.*
        intermodal-collision.* max-num-vehicles max-num-persons scale scale-suffix
        time-to-teleport time-to-teleport.highways time-to-teleport.highways.min-speed
        time-to-teleport.disconnected time-to-teleport.remove-constraint time-to-teleport.ride
        time-to-teleport.bidi time-to-teleport.railsignal-deadlock waiting-time-memory
        startup-wait-threshold sloppy-insert eager-insert emergency-insert insertion-checks
        lanechange.* tls.* railsignal-moving-block railsignal.* slope-centered time-to-impatience
        default.departspeed default.departlane default.action-step-length default.carfollowmodel
        default.speeddev default.emergencydecel overhead-wire.* emergencydecel.warning-threshold
        parking.maneuver use-stop-ended use-stop-started pedestrian.* ride.stop-tolerance
        mapmatch.* weights.* persontrip.*
    """,
    "routing": """
        routing-algorithm weights.* astar.* persontrip.* railway.max-train-length replay-rerouting
        device.rerouting.* person-device.rerouting.*
    """,
    "report": "xml-validation xml-validation.net xml-validation.routes",
    "emissions": "emissions.volumetric-fuel phemlight-* device.emissions.*",
    "communication": "*device.btreceiver.* *device.btsender.*",
    "battery": "device.stationfinder.* device.battery.*",
    "example_device": "device.example.*",
    "toc_device": "device.toc.*",
    "driver_state_device": "device.driverstate.*",
    "bluelight_device": "device.bluelight.*",
    "elechybrid_device": "device.elechybrid.*",
    "taxi_device": "device.taxi.*",
    "glosa_device": "device.glosa.*",
    "friction_device": "device.friction.*",
    "fcd_replay_device": "device.fcd-replay.*",
    "mesoscopic": "meso-*",
    "random_number": "thread-rngs",
}


def treatment_of(section: str, option: str) -> Treatment | None:
    """None for an option that no release of SUMO known here has."""

    def is_among(*patterns: str) -> bool:
        return any(fnmatchcase(option, pattern) for pattern in patterns)

    if section in _WHOLE_SECTIONS:
        return _WHOLE_SECTIONS[section]
    if option in WHY_IGNORED:
        return Treatment.IGNORED
    if is_among(*_OUTPUTS_AMONG_THE_KEPT):
        return Treatment.OUTPUT
    if is_among(*_IDLE.split()):
        return Treatment.IDLE
    return Treatment.KEPT if is_among(*_KEPT.get(section, "").split()) else None
