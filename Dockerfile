FROM node:20.20.2-bookworm-slim

# Temporal's native client trusts the system's certificates, which the slim image leaves out.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends ca-certificates \
  && rm -rf /var/lib/apt/lists/*

ENV NODE_ENV=production
WORKDIR /app

COPY package.json package-lock.json .npmrc ./
# The image runs the commands, and has no use for the library that `prepare` builds.
RUN npm pkg delete scripts.prepare && npm ci --omit=dev && npm cache clean --force

COPY . .
# A checkout made under a strict umask would be unreadable to the user below.
RUN find . -path ./node_modules -prune -o -exec chmod a+rX {} + \
  && install --directory --owner=node --group=node /data

USER node
EXPOSE 4600 4622
ENTRYPOINT ["node", "cli/linepack.js"]
CMD ["--help"]
