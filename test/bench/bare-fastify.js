import Fastify from 'fastify'

const api = Fastify().get('*', async () => ({ unread_count: 0 }))
process.send(await api.listen({ host: '127.0.0.1', port: 0 }))
