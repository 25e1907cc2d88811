"""The exceptions and the warning of the package."""


class WhittleError(Exception):
    """The base of Whittle's errors. Raised as it is for a fault in Whittle itself."""


class InputError(WhittleError, ValueError):
    """A file, a name or a step cannot be used. The message gives the cause, and for a file the line."""


class CheckError(WhittleError):
    """The checker has refused a step."""


class TimeLimitError(WhittleError, TimeoutError):
    """A limit was reached before there was anything to return."""


class SetupError(WhittleError, RuntimeError):
    """Whittle or Java cannot be found or started."""


class Notice(UserWarning):
    """Something that the command line would print as a note, such as a part of a file that was left out."""
