FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/clearway
WORKDIR /source
COPY . .
# The build hook fetches Node.js as a wheel and builds the dashboard into the package.
RUN /opt/clearway/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim-bookworm
# SUMO's programs link to these even with no screen. Debian drops superseded versions, so a pin
# would break the build at the next security update.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        libatomic1 libexpat1 libgl1 libx11-6 libxext6 libxrender1 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home --home-dir /var/lib/clearway clearway
COPY --from=build /opt/clearway /opt/clearway
ENV PATH=/opt/clearway/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    CLEARWAY_DATA_DIR=/var/lib/clearway/data \
    CLEARWAY_CACHE_DIR=/var/lib/clearway/cache \
    NUMBA_CACHE_DIR=/var/lib/clearway/compiled
USER 10001
WORKDIR /var/lib/clearway
EXPOSE 8000
ENTRYPOINT ["clearway"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
