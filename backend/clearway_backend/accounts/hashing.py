"""Passwords get argon2id. Our own random secrets cannot be guessed, so SHA-256 serves them."""

import hashlib
import secrets
import threading
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

_hasher = PasswordHasher()
_at_once = threading.Semaphore(4)  # Each hash takes 64 MiB.


def hash_password(password: str) -> str:
    with _at_once:
        return _hasher.hash(unicodedata.normalize("NFKC", password))


def password_matches(password: str, stored_hash: str | None) -> bool:
    """Takes as long without a user as with one, so that timing reveals no usernames."""
    against = stored_hash or _hash_of_nothing_known()
    try:
        with _at_once:
            return _hasher.verify(against, unicodedata.normalize("NFKC", password))
    except VerificationError:
        return False


def new_secret() -> str:
    return secrets.token_urlsafe(32)


def secret_digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


@cache
def _hash_of_nothing_known() -> str:
    return hash_password(new_secret())
