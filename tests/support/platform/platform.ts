// A small LTI 1.3 platform, written from the specifications. It shares no code with lib/server.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { browserRoutes } from './pages';
import { serviceRoutes } from './services';

export const LTI = 'https://purl.imsglobal.org/spec/lti/claim';
export const AGS = 'https://purl.imsglobal.org/spec/lti-ags';
export const DEEP = 'https://purl.imsglobal.org/spec/lti-dl/claim';
const NRPS = 'https://purl.imsglobal.org/spec/lti-nrps/claim';

export const role = (name: string) => `http://purl.imsglobal.org/vocab/lis/v2/membership${name}`;

export async function newKey() {
  const { privateKey, publicKey } = await generateKeyPair('RS256');
  const kid = randomUUID();
  return { kid, privateKey, jwk: { ...(await exportJWK(publicKey)), kid, alg: 'RS256' } };
}

/** Making a key takes a while. */
const firstKey = newKey();

export class Platform {
  /** On another site than 127.0.0.1, as browsers count. */
  url = '';
  readonly clientId = randomUUID();
  deploymentId: string | number = 'deployment-1';
  key;
  /** Its registration, by the names of dynamic registration. */
  tool;
  /** Of its one course. */
  members = [];
  activities = [];
  columns = [];
  /** Every score that it took, oldest first. */
  scores = [];
  accessTokens = new Map<string, string[]>();
  /** The paths that were asked for. */
  requests: string[] = [];
  /** May answer in a route's place. */
  interfere?: (request) => unknown;

  private readonly routes = { ...browserRoutes(this), ...serviceRoutes(this) };

  private readonly server = createServer(async (incoming, response) => {
    const { pathname: path, searchParams } = new URL(incoming.url, this.url);
    const { headers, method } = incoming;
    const request = {
      path,
      headers,
      query: Object.fromEntries(searchParams),
      body: await text(incoming),
    };
    this.requests.push(path);
    const route = this.routes[`${method} ${path.replace(/\d+/, 'N')}`] ?? (() => ({ status: 404 }));
    const answer = await Promise.resolve(this.interfere?.(request))
      .then((instead) => instead ?? route(request))
      .catch((error) => ({ status: 400, json: { error: error.message } }));
    if (answer === 'hang up') return void incoming.socket.destroy();
    const type = answer.html ? 'text/html; charset=utf-8' : 'application/json';
    response.writeHead(answer.status ?? 200, { 'content-type': type, ...answer.headers });
    response.end(answer.html ?? JSON.stringify(answer.json));
  });

  async start() {
    this.key = await firstKey;
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://localhost:${this.server.address().port}`;
    return this;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
  }

  /** What an administrator types into the tool, having typed the tool's addresses in here. */
  registerByHand(toolUrl: string) {
    this.tool = {
      initiate_login_uri: `${toolUrl}/api/lti/login`,
      redirect_uris: [`${toolUrl}/api/lti/launch`],
      jwks_uri: `${toolUrl}/api/lti/jwks`,
    };
    return {
      name: 'Campus',
      issuer: this.url,
      clientId: this.clientId,
      deploymentIds: this.deploymentId,
      authorizationUrl: `${this.url}/authorize`,
      tokenUrl: `${this.url}/token`,
      keysUrl: `${this.url}/keys`,
      audience: '',
    };
  }

  addMember(roleName: string, details = {}) {
    const name = `${roleName} ${this.members.length + 1}`;
    const member = { user_id: randomUUID(), roles: [role(`#${roleName}`)], name, ...details };
    this.members.push(member);
    return member;
  }

  /** From a content item of deep linking. */
  addActivity({ title = 'Activity', custom = undefined, lineItem = undefined } = {}) {
    const id = `${this.url}/columns/${this.columns.length}?type_id=7`;
    const column = lineItem && { ...lineItem, id };
    if (column) this.columns.push(column);
    const activity = { id: randomUUID(), title, custom, column };
    this.activities.push(activity);
    return activity;
  }

  scoreOf({ user_id }) {
    return this.scores.findLast(({ userId }) => userId === user_id);
  }

  /** Without an activity, a request for deep linking. */
  claimsFor({ user_id, roles, ...person }, activity, nonce: string) {
    const now = Math.floor(Date.now() / 1000);
    const purpose = activity
      ? {
          [`${LTI}/message_type`]: 'LtiResourceLinkRequest',
          [`${LTI}/resource_link`]: { id: activity.id, title: activity.title },
          [`${LTI}/custom`]: activity.custom,
        }
      : {
          [`${LTI}/message_type`]: 'LtiDeepLinkingRequest',
          [`${DEEP}/deep_linking_settings`]: {
            deep_link_return_url: `${this.url}/picked`,
            accept_types: ['ltiResourceLink'],
            accept_presentation_document_targets: ['iframe', 'window'],
            data: 'opaque',
          },
        };
    return {
      ...person,
      ...purpose,
      iss: this.url,
      aud: this.clientId,
      sub: user_id,
      iat: now,
      exp: now + 60,
      nonce,
      [`${LTI}/version`]: '1.3.0',
      [`${LTI}/deployment_id`]: this.deploymentId,
      [`${LTI}/target_link_uri`]: this.tool.redirect_uris[0],
      [`${LTI}/roles`]: roles,
      [`${LTI}/context`]: { id: 'course-1', title: 'Theory of Computation' },
      [`${NRPS}/namesroleservice`]: {
        context_memberships_url: `${this.url}/members`,
        service_versions: ['2.0'],
      },
      [`${AGS}/claim/endpoint`]: {
        scope: [`${AGS}/scope/lineitem.readonly`, `${AGS}/scope/score`],
        lineitems: `${this.url}/columns`,
        lineitem: activity?.column?.id,
      },
    };
  }

  sign(claims, { kid, privateKey } = this.key) {
    return new SignJWT(claims).setProtectedHeader({ alg: 'RS256', kid }).sign(privateKey);
  }

  loginFor(member, activity) {
    return {
      iss: this.url,
      login_hint: member.user_id,
      lti_message_hint: activity?.id ?? 'pick',
      client_id: this.clientId,
      target_link_uri: this.tool.redirect_uris[0],
    };
  }

  /** The form that answers an authentication request. `change` may spoil the claims. */
  async authorize(query, change = (claims) => this.sign(claims)) {
    const fixed = {
      scope: 'openid',
      response_type: 'id_token',
      response_mode: 'form_post',
      prompt: 'none',
    };
    for (const [name, value] of Object.entries({ ...fixed, client_id: this.clientId })) {
      if (query[name] !== value) throw new Error(`Wrong ${name}`);
    }
    if (!this.tool.redirect_uris.includes(query.redirect_uri))
      throw new Error('Wrong redirect_uri');
    const member = this.members.find(({ user_id }) => user_id === query.login_hint);
    const activity = this.activities.find(({ id }) => id === query.lti_message_hint);
    if (!activity && query.lti_message_hint !== 'pick') throw new Error('Wrong lti_message_hint');
    return {
      state: query.state,
      id_token: await change(this.claimsFor(member, activity, query.nonce)),
    };
  }

  /** The address of a page that launches the tool, in a frame or in its own window. */
  pageFor(member, activity?, where: 'frame' | 'window' = 'frame') {
    const launch = `/launch?${new URLSearchParams(this.loginFor(member, activity))}`;
    return (
      this.url + (where === 'frame' ? `/frame?${new URLSearchParams({ src: launch })}` : launch)
    );
  }

  pageToRegister(link: string) {
    const invitation = {
      openid_configuration: `${this.url}/configuration`,
      registration_token: 'once',
    };
    const src = `${link}?${new URLSearchParams(invitation)}`;
    return `${this.url}/frame?${new URLSearchParams({ src })}`;
  }
}
