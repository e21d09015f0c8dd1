"""The session engine."""

from typing import Any

from django.contrib.auth import HASH_SESSION_KEY, SESSION_KEY
from django.contrib.auth.models import User
from django.contrib.sessions.backends import db
from django.db import connection
from django.utils import timezone
from django.utils.crypto import constant_time_compare

from .models import Session


class SessionStore(db.SessionStore):
    @classmethod
    def get_model_class(cls) -> type[Session]:
        return Session

    def create_model_instance(self, data: dict[str, Any]) -> Any:
        session: Any = super().create_model_instance(data)
        session.user_id = data.get(SESSION_KEY)
        return session

    def holds_a_login(self) -> bool:
        """What `request.user.is_authenticated` says, in one plain query in place of two."""
        self.accessed = True  # so the response varies on the cookie
        if not (self.session_key and self.session_key.isalnum()):
            return False
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT session_data, password FROM accounts_session "
                "JOIN auth_user ON auth_user.id = user_id "
                "WHERE session_key = %s AND expire_date > %s AND is_active",
                [self.session_key, connection.ops.adapt_datetimefield_value(timezone.now())],
            )
            row = cursor.fetchone()
        if row is None:
            return False
        data, password = row
        expected = User(password=password).get_session_auth_hash()
        return constant_time_compare(self.decode(data).get(HASH_SESSION_KEY, ""), expected)
