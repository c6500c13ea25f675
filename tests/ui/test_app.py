import asyncio

from tests.browser.client import Client
from tests.ui.here import served_here


def test_a_server_that_signs_its_tokens_with_a_key_of_its_own_serves_the_page():
    async def visit():
        with served_here(sign_sessions=True, secret_key=b"k" * 32) as (_, url):
            client = await Client(url).connect()
            return await client.ask("load", to="d=d1")

    assert "html" in asyncio.run(visit())
