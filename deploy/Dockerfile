# NOT RUN: no image has been built from this file. See docs/deployment.md for what was tried.
#   docker build -f deploy/Dockerfile -t deskhand .

FROM node:24-slim AS build
WORKDIR /src
COPY . .
RUN npm ci --no-audit --no-fund && npm run build

FROM node:24-slim
WORKDIR /opt/deskhand
# All other libraries are in the bundle.
COPY --from=build /src/node_modules/better-sqlite3 node_modules/better-sqlite3
COPY --from=build /src/package.json ./
COPY --from=build /src/bin bin
COPY --from=build /src/out/main out/main
RUN ln -s /opt/deskhand/bin/deskhand.js /usr/local/bin/deskhand \
  && install -d -o node -g node -m 700 /data

ENV DESKHAND_DATA=/data HOST=0.0.0.0 PORT=4380
USER node
VOLUME /data
EXPOSE 4380
HEALTHCHECK --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/up`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["deskhand"]
CMD ["serve"]
