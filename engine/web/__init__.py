"""`cfrcheck serve`: the page and the HTTP API. It reads requests and calls the same layers as the commands.

A route takes three steps: `uploads.receive` saves what was sent, `work.run` calls a function in a worker process, and
the route answers with what came back. `guard` has vetted the request by then, and deletes the upload after the answer.
"""
