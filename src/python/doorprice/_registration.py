"""Makes the environments known to Gymnasium."""

ID = "doorprice/Negotiation-v0"


def register() -> None:
    """Does nothing if Gymnasium is not installed."""
    try:
        import gymnasium
    except ImportError:
        return
    # The environment checks its calls itself, and a wrapper would hide action_for and share its game with a copy.
    gymnasium.register(
        ID,
        entry_point="doorprice._env:RegisteredEnv",
        vector_entry_point="doorprice._vector:VectorEnv",
        order_enforce=False,
        disable_env_checker=True,
    )
