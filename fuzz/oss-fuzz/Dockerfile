FROM gcr.io/oss-fuzz-base/base-builder
RUN apt-get update && apt-get install -y ninja-build pkg-config && pip3 install meson

# Whoever submits this gives it the value of main_repo in project.yaml.
ARG MAIN_REPO
RUN git clone --depth 1 "${MAIN_REPO:?}" edid-check
WORKDIR $SRC/edid-check
RUN meson subprojects download cjson
COPY build.sh $SRC/
